"""Stand in for the browser: send a widget the messages that clicks would, and read what it draws."""

import html
import json
import re


def view(widget):
    return json.loads(widget._view)


def send(widget, action, stamp=None, **data):
    """Returns the message."""
    stamp = view(widget)["stamp"] if stamp is None else stamp
    widget._receive(widget, {"action": action, "data": data, "stamp": stamp}, [])
    return text_of(view(widget)["status"])


def markup(widget):
    return "".join(view(widget)["areas"].values())


def text_of(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def area(widget, name):
    """The text in one place of the widget."""
    return text_of(view(widget)["areas"].get(name, ""))


def scene(widget, name="main"):
    return view(widget)["scenes"][name]
