"""The list of a widget's own calls, which `help` shows ahead of the hundreds that ipywidgets brings."""

import inspect

import traitlets


def members_summary(classes: list[type], left_out: set[str]) -> str:
    """Return a line for each public method, property and trait of these classes, with its first sentence."""
    members = {name: member for cls in reversed(classes) for name, member in vars(cls).items()}
    in_order = dict.fromkeys(name for cls in classes for name in vars(cls))
    lines = {"Methods": list[str](), "State": list[str]()}
    for name in in_order:
        member = members[name]
        about = member.help if isinstance(member, traitlets.TraitType) else inspect.getdoc(member)
        if name.startswith("_") or name in left_out or not about:
            continue
        sentence = about.split("\n")[0].split(". ")[0].removesuffix(".")
        if inspect.isfunction(member):
            lines["Methods"].append(f"    {name}({_arguments(inspect.signature(member))}): {sentence}.")
        else:
            lines["State"].append(f"    {name}: {sentence}.")
    return "\n\n".join("\n".join([f"{title}:", *found]) for title, found in lines.items() if found)


def _arguments(signature: inspect.Signature) -> str:
    _, *arguments = signature.parameters.values()
    return ", ".join(str(each.replace(annotation=each.empty)) for each in arguments)
