"""Spares dbt work that doesn't bear on its results. pyproject.toml pins the dbt that this suits."""

from graphlib import TopologicalSorter
from threading import get_ident
from typing import Any

from dbt.adapters.base import BaseAdapter
from dbt.context.macros import MacroNamespace
from dbt.context.manifest import ManifestContext
from dbt.graph.queue import GraphQueue
from dbt.task.build import BuildTask
from dbt_common.clients.jinja import MacroFuzzEnvironment
from dbt_common.events.base_types import EventLevel
from dbt_common.events.event_manager import EventManager


def take() -> None:
    _drop_debug_events()
    _compile_templates_once()
    _merge_macros_at_once()
    _reuse_macro_contexts()
    _take_longest_chain_first()


def _drop_debug_events() -> None:
    """dbt words thirty of them for each model before it finds that no log wants them."""
    fire = EventManager.fire_event

    def fire_event(manager: Any, event: Any, level: Any = None, **options: Any) -> None:
        if (level or event.level_tag()) != EventLevel.DEBUG:
            fire(manager, event, level, **options)

    EventManager.fire_event = fire_event  # type: ignore


def _compile_templates_once() -> None:
    """dbt compiles a model's Jinja to parse it, and again to run it."""
    compiled: dict[tuple[type, str], Any] = {}
    compile_anew = MacroFuzzEnvironment.compile

    def compile_once(environment: Any, source: str) -> Any:
        key = type(environment), source
        if key not in compiled:
            compiled[key] = compile_anew(environment, source)
        return compiled[key]

    MacroFuzzEnvironment.compile = compile_once  # type: ignore


def _merge_macros_at_once() -> None:
    """dbt looks up each of 600 macros by name, for each of a model's five contexts."""
    one_by_one = ManifestContext.to_dict

    def to_dict(context: Any) -> dict[str, Any]:
        if not isinstance(context.namespace, MacroNamespace):
            return one_by_one(context)
        names = super(ManifestContext, context).to_dict()
        for macros in reversed(list(context.namespace._search_order())):
            names.update(macros)
        return names

    ManifestContext.to_dict = to_dict  # type: ignore


def _reuse_macro_contexts() -> None:
    """dbt makes a context of all macros whenever it renames, drops or describes a relation."""
    use = BaseAdapter.set_macro_context_generator

    def set_generator(adapter: Any, generate: Any) -> None:
        contexts: dict[tuple[int, int, str], Any] = {}

        def reuse(macro: Any, config: Any, manifest: Any, package: Any) -> Any:
            if macro.name not in ("rename_relation", "drop_relation", "get_columns_in_relation"):
                return generate(macro, config, manifest, package)
            key = get_ident(), id(manifest), macro.unique_id
            if key not in contexts:
                contexts[key] = generate(macro, config, manifest, package)
            return contexts[key]

        use(adapter, reuse)  # type: ignore

    BaseAdapter.set_macro_context_generator = set_generator  # type: ignore


def _take_longest_chain_first() -> None:
    """dbt goes level by level, which leaves no small steps to do while the estimates are stored."""
    hand_out = BuildTask.handle_job_queue

    def scores(_: Any, graph: Any) -> dict[str, int]:
        found: dict[str, int] = {}
        for name in TopologicalSorter(graph.succ).static_order():
            found[name] = min((found[child] for child in graph.succ[name]), default=0) - 1
        return found

    def when_a_thread_is_free(task: Any, *args: Any) -> None:
        queue = task.job_queue
        with queue.some_task_done:
            queue.some_task_done.wait_for(lambda: len(queue.in_progress) < task.config.threads)
        hand_out(task, *args)

    GraphQueue._get_scores = scores  # type: ignore
    BuildTask.handle_job_queue = when_a_thread_is_free  # type: ignore
