{#- Seeds that staging would pass over in silence, as (study, file, value, problem). -#}
{% macro registration_problems() %}
    {% set problems = [] %}
    {% set studies = intercensal.registered_studies() %}
    {% set tables = intercensal.input_tables() %}
    {% set nodes = graph.nodes.values() if execute else [] %}
    {% for node in nodes if node.resource_type == 'seed' and node.package_name == project_name and intercensal.is_study_seed(node) %}
        {% set study, _, table = node.name.rpartition('__') %}
        {% set folder = node.fqn[1:-1] | join('/') %}
        {% set problem %}
            {% if not study or folder != study %}
                The name of the file does not match its folder.
                A study's seed is seeds/<study>/<study>__<table>.csv: rename it or move it.
            {% elif table not in tables %}
                No input table is called {{ table }}. Rename the file: the tables are {{ tables | join(', ') }}.
            {% elif table not in studies.get(study, []) %}
                The seed is not registered, so it would be ignored. Run `intercensal build`,
                or list it in the var of studies in dbt_project.yml, as in {{ study }}: [{{ table }}].
            {% elif not intercensal.has_loader() %}
                dbt's own loader would turn codes such as 01001 into numbers. Put this in macros/seed.sql:
                {% raw %}{% materialization seed, adapter='duckdb' %}
                {{ return(intercensal.load_seed()) }} {% endmaterialization %}{% endraw %}
            {% endif %}
        {% endset %}
        {% if problem.strip() %}
            {% set file = node.original_file_path.replace('\\', '/') %}
            {% do problems.append((folder or study, file, node.name, problem.split() | join(' '))) %}
        {% endif %}
    {% endfor %}
    {{ return(problems) }}
{% endmacro %}
