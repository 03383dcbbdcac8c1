from .public_names import current, listed


def test_no_public_name_is_lost(upgraded):
    kinds = {name.split()[0] for name in listed()}
    assert kinds == {"command", "table", "setting", "var", "macro", "mart"}
    assert sorted(listed() - current(upgraded.path)) == []
