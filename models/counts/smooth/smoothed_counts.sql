-- Prorated counts, with the ages smoothed where a study asks. Always sum `persons`.

-- depends_on: {{ ref('smoothed_ages') }}, {{ ref('five_year_bands') }}

{% if not any_study(ref('study_settings'), "smoothing != 'none'") %}
    select * from {{ ref('prorated_counts') }}
{% else %}
    with bands as (
        select bands.* from {{ ref('five_year_bands') }} as bands
        inner join {{ ref('study_settings') }} as settings on bands.study = settings.study
        where settings.smoothing != 'none'
    )

    select counts.* from {{ ref('prorated_counts') }} as counts
    anti join bands on {{ same('counts', 'bands', 'study table_name year age') }}
    union all by name
    select * from {{ ref('smoothed_ages') }}
{% endif %}
