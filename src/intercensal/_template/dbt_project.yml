name: my_studies
version: "1.0.0"
profile: intercensal_project
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  require_ref_searches_node_package_before_root: true

seeds:
  +schema: seeds

vars:
  # The layout of this folder. Later releases of intercensal read it, so leave it as it is.
  intercensal_format: 1
  # BEGIN studies: `intercensal build` writes this block from the folders under seeds/
  studies: {}
  # END studies
