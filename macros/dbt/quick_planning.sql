{#- Two passes of DuckDB's optimizer take most of the time that it spends on a deep view, and gain it
    nothing. This turns off those that this DuckDB has. The commands run it too, so it is plain SQL. -#}
{% macro quick_planning() %}
    set variable slow_passes = (
        select concat_ws(',', nullif(current_setting('disabled_optimizers'), ''), string_agg(name, ','))
        from duckdb_optimizers()
        where name in ('projection_pullup', 'projection_placement')
    );
    set disabled_optimizers = getvariable('slow_passes');
    {#- Trying these is a fifth of the time that a large table takes to store, and labels and estimates
        pack no tighter for it. DuckDB ignores this setting in a profile. #}
    set disabled_compression_methods = 'fsst,alprd';
    {#- Each thread writes its rows out as it goes, and reuses their memory. #}
    set write_buffer_row_group_count = 1
{% endmacro %}
