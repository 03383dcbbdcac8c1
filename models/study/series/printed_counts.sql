-- The printed rows of `population` and `birthplaces`, and the empty cells that a study says they omit.

{{ typed_counts() }}
{% if only_studies(ref('absent_counts')) != 'false' %}
    union all by name
    select * from {{ ref('absent_counts') }}
{% endif %}
