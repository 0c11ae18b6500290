"""The pages that list every key, from the keys' declarations: `python -m generator.design_files.key_reference docs`."""

import sys
from pathlib import Path

from pydantic import BaseModel

from calc.inputs.flows import AnyFlow
from calc.inputs.prices import Prices
from calc.inputs.spec import Count, Design, Quantity
from generator.design_files.keys import DeclaredKey, Form, all_keys
from generator.design_files.writer import typed_value
from generator.families.registry import family_names, find_family

_NOTICE = "<!-- Written by `make reference` from the declarations in calc/. Edit those, not this page. -->"
_LEGEND = """A key without a default that is not required may be left out: a dimension is then chosen. A required key
inside an optional section is required only when that section is given. `N` numbers the entries of a list from 1.
Any unit of the same kind may replace the one shown; see [design files]({home}design-files.md)."""


def accepted(forms: list[Form]) -> str:
    return " or ".join(filter(None, map(_accepted, forms)))


def _accepted(form: Form) -> str:
    declared = form.declaration
    if form.choices:
        return ", ".join(map(str, form.choices))
    if form.length:
        return f"[{', '.join(accepted(form.inside(index)) for index in range(form.length))}]"
    if form.shape != "value":
        if form.section:
            return "a section"
        return (
            f"list, each {accepted(form.inside(0))}"
            if form.shape == "list"
            else f"names, each {accepted(form.inside(''))}"
        )
    if isinstance(declared, AnyFlow):
        others = "a volume or normal volume" if declared.normal else "a volume"
        return f"{declared.least} to {declared.most}, or {others} flow"
    if isinstance(declared, Quantity | Count):
        return f"{declared.least} to {declared.most}"
    return {bool: "true, false", int: "whole number"}.get(form.type, "text")


def default_of(key: DeclaredKey) -> str:
    if key.default is None or isinstance(key.default, BaseModel):
        return ""
    typed = typed_value(key.default, key.forms)
    if isinstance(typed, list) and all(isinstance(entry, str) for entry in typed):
        return ", ".join(typed)
    return typed if isinstance(typed, str) else "built in" if typed else ""


def _table(keys: list[DeclaredKey]) -> str:
    rows = [("Key", "Meaning", "Unit and range", "Default"), ("---",) * 4]
    rows += [
        (f"`{key.path}`", key.meaning, accepted(key.forms), "required" if key.required else default_of(key))
        for key in keys
    ]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows)


def reference_pages() -> dict[str, str]:
    """By path under docs/."""

    common, pages, links = list(all_keys(Design)), {}, []
    for family in map(find_family, family_names()):
        own = [key for key in all_keys(family.model) if key.path.split(".")[0] not in Design.model_fields]
        opening = f"`family: {family.name}`. Every file also takes the [common keys](../keys.md)."
        blocks = [_NOTICE, f"# Keys: {family.title}", opening, _LEGEND.format(home="../"), _table(own)]
        pages[f"keys/{family.name}.md"] = "\n\n".join(blocks) + "\n"
        links.append(f"- [`{family.name}`](keys/{family.name}.md): {family.title}")
    blocks = [_NOTICE, "# Key reference", "\n".join(links), _LEGEND.format(home="")]
    blocks += ["## Keys of every family", _table(common), "## Prices for `optimize`", _table(list(all_keys(Prices)))]
    return {"keys.md": "\n\n".join(blocks) + "\n", **pages}


if __name__ == "__main__":
    for name, page in reference_pages().items():
        path = Path(sys.argv[1], name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(page.encode())
