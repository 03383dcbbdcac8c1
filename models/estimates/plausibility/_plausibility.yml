models:
  - name: survival_ratio_warnings
    description: >
      Census ratios that no mortality gives, where the study's estimates rest on them.
