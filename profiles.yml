intercensal:
  target: local
  outputs:
    local:
      type: duckdb
      # `intercensal build` points this at a working copy, which it swaps in when the build is done.
      path: "{{ env_var('INTERCENSAL_WORKING_COPY', 'intercensal.duckdb') }}"
      # While two steps wait on long queries, a third gets on with the small ones.
      threads: 3
      config_options:
        # So that BI tools with an older DuckDB driver can open the file.
        storage_compatibility_version: v1.0.0
        # Tables are written once, so merging their row groups would only write them again.
        max_vacuum_tasks: 0
        autoinstall_known_extensions: false
