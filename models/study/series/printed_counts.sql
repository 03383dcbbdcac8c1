-- The printed rows of `population` and `birthplaces`, and the empty cells that a study says they omit.

{{ typed_counts() }}
{% if any_study(ref('absent_counts')) %}
    union all by name
    select * from {{ ref('absent_counts') }}
{% endif %}
