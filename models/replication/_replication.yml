models:
  - name: computed_figures
    description: >
      Our figure for each request: the cells that it covers, summed or pooled.

  - name: long_figures
    description: >
      Our figures in long form. A source that no study asks for is not read at all.
    config: {materialized: table}

  - name: published_requests
    description: >
      What each printed figure asks for. A blank or `total` is null here and covers every value; a place
      covers its parts. A tolerance that is a share of another measure asks for that measure too.
    config: {materialized: table}

  - name: trial_estimates
    description: >
      Estimates at a survival ratio that a paper tries out, which `published` gives as the variant.
