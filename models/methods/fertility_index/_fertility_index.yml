models:
  - name: fertility_children
    description: >
      The children that each area would hold had none moved: its share of the nation's own. This is B - D in
      equation 16 of Sutch et al. (1970).

  - name: fertility_shares
    description: >
      Each area's share of the nation's surviving births (Sutch et al. 1970, Table 3): its women times its
      ratio of infants to women. It is worked for two purposes: for the `cohorts` born in the interval, by
      subgroup and sex; and for `birthplaces`, in whatever strata that table has.
    config: {materialized: table}
