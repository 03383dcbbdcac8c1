{#- The slope of a monotone cubic (PCHIP) at the edge of an age band on one `side`, `before` or `after`,
    as a multiple of the band's own density. It reads the columns `density` and `width`, and the
    neighbours' as `density_before`, `width_after` and so on. -#}
{% macro monotone_slope(side, other) -%}
    case
        when density <= 0 or (density_before is null and density_after is null) then 1
        -- At the first and last edge: the three-point estimate, kept from going negative.
        when density_{{ side }} is null then greatest(
            (2 * width + width_{{ other }} - width * density_{{ other }} / density) / (width + width_{{ other }}), 0
        )
        -- Between bands: a weighted harmonic mean of the two densities.
        else
            3 * (width + width_{{ side }}) * density_{{ side }}
            / ((2 * width + width_{{ side }}) * density + (width + 2 * width_{{ side }}) * density_{{ side }})
    end
{%- endmacro %}

{#- The share of a band's people who are in the first fraction `t` of its ages. -#}
{% macro cubic_share(t, slope_before, slope_after) -%}
    (
        {{ t }} * {{ t }} * (3 - 2 * {{ t }})
        + {{ t }} * (1 - {{ t }}) * ({{ slope_before }} * (1 - {{ t }}) - {{ slope_after }} * {{ t }})
    )
{%- endmacro %}
