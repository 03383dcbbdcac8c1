-- Prorated counts, with the ages smoothed where a study asks. Always sum `persons`.

{% set smooths = only_studies(ref('study_settings'), "smoothing != 'none'") %}

-- depends_on: {{ ref('smoothed_ages') }}, {{ ref('five_year_bands') }}

select counts.* from {{ ref('prorated_counts') }} as counts
{% if smooths != 'false' %}
    anti join (
        select five_year_bands.* from {{ ref('five_year_bands') }} as five_year_bands
        inner join {{ ref('study_settings') }} as settings on five_year_bands.study = settings.study
        where settings.smoothing != 'none'
    ) as bands on {{ same('counts', 'bands', 'study table_name year age') }}
    union all by name
    select * from {{ ref('smoothed_ages') }}
{% endif %}
