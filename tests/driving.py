"""Stand in for the browser: send a widget the messages that clicks would, and read what it draws."""

import html
import re


def view(widget):
    return widget._view


def send(widget, action, stamp=None, **data):
    """Returns the message's markup."""
    stamp = view(widget)["stamp"] if stamp is None else stamp
    widget._receive(widget, {"action": action, "data": data, "stamp": stamp}, [])
    return view(widget)["status"]


def markup(widget):
    return "".join(part for _, _, part in view(widget)["sections"])


def words_in(widget):
    return html.unescape(re.sub("<[^>]*>", "", markup(widget)))


def scene(widget, name="main"):
    return view(widget)["scenes"][name]
