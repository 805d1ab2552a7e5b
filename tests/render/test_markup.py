from html.parser import HTMLParser

from hypothesis import given
from hypothesis import strategies as st

from simplex_widgets.render.markup import tag


@given(st.text(), st.text())
def test_any_text_comes_back_from_a_parser_as_it_went_in(text, value):
    heard, parser = [], HTMLParser()
    parser.handle_starttag = lambda name, attributes: heard.append((name, attributes))
    parser.handle_data = heard.append
    parser.feed(tag("p", ["<", [text]], None, title=value, hidden=False))
    assert heard[0] == ("p", [("title", value)])
    assert "".join(part for part in heard if isinstance(part, str)) == f"<{text}"
