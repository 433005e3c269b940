"""Reads { data, files, templates } and writes Jinja's text for each template, or null where Jinja fails."""
import json
import sys

import jinja2


def spell(value):
    """JavaScript's spelling, which is the one difference in printing that Fulgur keeps."""
    if isinstance(value, (str, jinja2.Undefined)):
        return value
    if value is None:
        return ""
    if isinstance(value, (list, tuple)):
        return ",".join(str(spell(item)) for item in value)
    if isinstance(value, float):
        return json.dumps(float("%.15g" % value) + 0).removesuffix(".0")
    if isinstance(value, int):
        return json.dumps(value)
    raise TypeError("JavaScript has no such value")


request = json.load(sys.stdin)
environment = jinja2.Environment(
    autoescape=True,
    keep_trailing_newline=True,
    loader=jinja2.DictLoader(request["files"]),
    finalize=jinja2.pass_context(lambda _context, value: spell(value)),
    extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols", "jinja2.ext.i18n"],
)
environment.install_null_translations(newstyle=True)


def answer(template):
    try:
        return environment.from_string(template).render(json.loads(request["data"])).replace("&#34;", "&quot;")
    except Exception:
        return None


json.dump([answer(template) for template in request["templates"]], sys.stdout)
