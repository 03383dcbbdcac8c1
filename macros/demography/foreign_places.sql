{#- The birthplaces that have the kind `abroad`, or a parent that has. -#}
{% macro foreign_places() -%}
    select distinct
        ancestors.study,
        ancestors.area as birthplace
    from {{ ref('area_ancestors') }} as ancestors
    inner join {{ ref('study_areas') }} as areas on ancestors.study = areas.study and ancestors.ancestor = areas.area
    where areas.kind = 'abroad'
{%- endmacro %}
