"""Countersign's windows, through the accessibility tree that screen readers use.

accessible.py read TITLE         every name and text in that window, a line each
accessible.py press TITLE NAME   presses the control whose name starts so, and fails if there is none
"""

import sys

from gi.repository import Gio, GLib

ACCESSIBLE = "org.a11y.atspi.Accessible"
PROPERTIES = "org.freedesktop.DBus.Properties"


def call(bus, node, interface, method, signature="()", *arguments):
    parameters = GLib.Variant(signature, arguments)
    return bus.call_sync(*node, interface, method, parameters, None, Gio.DBusCallFlags.NONE, 5000).unpack()


def connect():
    session, launcher = Gio.bus_get_sync(Gio.BusType.SESSION), ("org.a11y.Bus", "/org/a11y/bus")
    # The app builds its tree only from now on.
    call(session, launcher, PROPERTIES, "Set", "(ssv)", "org.a11y.Status", "IsEnabled", GLib.Variant("b", True))
    (address,) = call(session, launcher, "org.a11y.Bus", "GetAddress")
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    return Gio.DBusConnection.new_for_address_sync(address, flags)


def get(bus, node, name):
    return call(bus, node, PROPERTIES, "Get", "(ss)", ACCESSIBLE, name)[0]


def children(bus, node):
    return call(bus, node, ACCESSIBLE, "GetChildren")[0]


def descendants(bus, node):
    for child in children(bus, node):
        yield child
        yield from descendants(bus, child)


def find_window(bus, title):
    for app in children(bus, ("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")):
        try:
            if get(bus, app, "Name") != "countersign":
                continue
        except GLib.Error:
            continue  # Another program has gone, or is busy.
        for window in children(bus, app):
            if get(bus, window, "Name") == title:
                return window
    sys.exit(f"No window is called {title}.")


def offers(bus, node, interface):
    return interface in call(bus, node, ACCESSIBLE, "GetInterfaces")[0]


def read(bus, nodes):
    for node in nodes:
        print(get(bus, node, "Name"), get(bus, node, "Description"), sep="\n")
        if offers(bus, node, "org.a11y.atspi.Text"):
            print(call(bus, node, "org.a11y.atspi.Text", "GetText", "(ii)", 0, -1)[0])


def press(bus, nodes, wanted):
    named = [(get(bus, node, "Name"), node) for node in nodes if offers(bus, node, "org.a11y.atspi.Action")]
    for name, node in sorted(named, key=lambda it: it[0] != wanted):
        if name.startswith(wanted):
            call(bus, node, "org.a11y.atspi.Action", "DoAction", "(i)", 0)
            return
    sys.exit(f"No control is called {wanted}, only {[name for name, _ in named]}.")


if __name__ == "__main__":
    verb, title, *rest = sys.argv[1:]
    accessibility = connect()
    {"read": read, "press": press}[verb](
        accessibility, descendants(accessibility, find_window(accessibility, title)), *rest
    )
