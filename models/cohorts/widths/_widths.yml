models:
  - name: widened_edges
    description: >
      The cohorts' edges, less those that would leave a cohort narrower than the study's `cohort_width`.
