-- Every layer's problems. `step` is the order in which they arise, so that causes come before their effects.

{% set checks = [
    'file_problems', 'cell_problems', 'setting_problems', 'area_problems', 'age_group_problems', 'series_problems',
    'boundary_problems', 'census_pair_problems', 'correction_problems', 'remainder_problems', 'smoothing_problems',
] + registered_checks('problems') + ['method_problems', 'published_problems'] %}

{% for check in checks %}
    select
        study,
        file,
        line,
        column_name,
        value,
        problem,
        {{ loop.index }} as step
    from {{ ref(check) }}
    {{ 'union' if not loop.last }}
{% endfor %}
