models:
  - name: counts_by_sex
    description: >
      Regrouped counts with people of unknown sex divided between the sexes. Always sum `persons`.

  - name: interval_counts
    description: >
      The prorated counts at both ends of each interval, on that interval's lines. A census between two
      intervals is here twice. Always sum `persons`, which is null where a cell is suppressed.

  - name: patterned_counts
    description: >
      The counts by age of the studies that split age groups or draw a trial life table. Where the study names
      a census in `split_ages_like`, each group of the others is divided as that census's is.
    config: {materialized: table}

  - name: prorated_counts
    description: >
      Regrouped counts with unknown ages spread over the known, unless they are a cohort of their own. Always
      sum `persons`.

  - name: unknown_age_shares
    description: >
      How people of unknown age are spread: as the known ages of their own series, or, where it has none, as
      those of the same subgroup and sex in all areas, or else as the whole census.
    config: {materialized: table}

  - name: unknown_sex_shares
    description: >
      How people of unknown sex are divided: as the others of their area, subgroup and age, or, where there
      are none, as the area's subgroup at all ages, or else evenly.
    config: {materialized: table}
