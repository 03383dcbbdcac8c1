{#- Whether each interval allows a method that rests on `vital`, from its `tries`: a row for each area
    that has the figures, with the `reason` why they don't serve. One area that can use the method is
    enough; the others then have nulls and a note. `need` is said where there was nothing to try. -#}
{% macro available_to_any_area(method, intervals, tries, need) -%}
select
    intervals.study,
    intervals.start_year,
    intervals.end_year,
    '{{ method }}' as method,
    case
        when count(tries.study) = 0 then {{ intercensal.sql_text(need) }}
        when count(tries.reason) = count(*) then min(tries.reason)
    end as reason
from {{ intervals }} as intervals
left join {{ tries }} as tries on {{ intercensal.same('intervals', 'tries', 'study start_year') }}
where intervals.is_population
group by all
{%- endmacro %}
