models:
  - name: area_survival_ratios
    description: >
      The ratios of every method that gives one for an area as a whole. `area` is `all` where the areas share
      it.

  - name: closure_warnings
    description: >
      The intervals whose ratios take the nation's own migration for survival. Emigration looks just like
      death, so the counts can't show that a nation is closed, though they can show that it isn't.

  - name: cohort_estimates
    description: >
      Every method's estimates, with children born in the interval filled in by the study's child method.

  - name: cohort_residuals
    description: >
      Each area's cohorts under each method's ratio: the area's own if it has one, else the shared one.

  - name: expected_children
    description: >
      The child methods that need no ratio. Each gives the children that an area would hold had none moved, or
      else their net migration itself.

  - name: method_choices
    description: >
      Every method for every interval, with the reason where the inputs don't allow it, and which one the
      study uses for `net_migration`.
    config: {materialized: table}

  - name: method_pairs
    description: >
      Each two methods, or sets of streams, that an interval has figures for.
    config: {materialized: table}

  - name: method_problems
    description: >
      A method that the settings ask for and the inputs don't allow.
    config: {materialized: table}

  - name: other_estimates
    description: >
      The estimates by the methods that a study doesn't use for net_migration.

  - name: rated_estimates
    description: >
      Every method's estimates with the study's estimator and the two rates.

  - name: stream_sets
    description: >
      Every set of streams in one form. An area's own row (`is_own`) holds what it loses: the net migration of
      its in-born, or its out-migrants with a minus sign. So its rows sum to its balance. A set from `moves`
      lists only the streams that somebody took (`is_sparse`).
