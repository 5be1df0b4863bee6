"""Reads pixels and presses keys through Xlib, because starting a tool for it would take longer than the app does."""

import ctypes
import time
from collections.abc import Callable
from ctypes import c_char_p, c_int, c_uint, c_ulong, c_void_p

Z_PIXMAP = 2


class Image(ctypes.Structure):
    """The beginning of an XImage."""

    _fields_ = [("width", c_int), ("height", c_int), ("xoffset", c_int), ("format", c_int), ("data", c_void_p)]


class Screen:
    def __init__(self, name: str) -> None:
        self.xlib = ctypes.CDLL("libX11.so.6")
        self.xtest = ctypes.CDLL("libXtst.so.6")
        self.xlib.XOpenDisplay.restype = c_void_p
        self.xlib.XDefaultRootWindow.restype = c_ulong
        self.xlib.XStringToKeysym.restype = c_ulong
        self.xlib.XGetImage.restype = ctypes.POINTER(Image)
        self.display = c_void_p(self.xlib.XOpenDisplay(c_char_p(name.encode())))
        self.root = c_ulong(self.xlib.XDefaultRootWindow(self.display))

    def close(self) -> None:
        self.xlib.XCloseDisplay(self.display)

    def pixels(self, x: int, y: int, width: int, height: int) -> bytes:
        """Four bytes a pixel: blue, green, red and padding."""
        image = self.xlib.XGetImage(self.display, self.root, x, y, width, height, c_ulong(0xFFFFFF), Z_PIXMAP)
        data = ctypes.string_at(image.contents.data, width * height * 4)
        self.xlib.XDestroyImage(image)
        return data

    def focus(self) -> int:
        window, revert = c_ulong(), c_int()
        self.xlib.XGetInputFocus(self.display, ctypes.byref(window), ctypes.byref(revert))
        return window.value

    def has_clipboard(self) -> bool:
        """Whether any program offers something to paste."""
        return bool(self.xlib.XGetSelectionOwner(self.display, self.xlib.XInternAtom(self.display, b"CLIPBOARD", 0)))

    def press(self, *keys: str) -> None:
        """Presses keys together, by their X names."""
        symbols = [c_ulong(self.xlib.XStringToKeysym(key.encode())) for key in keys]
        codes = [c_uint(self.xlib.XKeysymToKeycode(self.display, symbol) & 0xFF) for symbol in symbols]
        for down, order in ((1, codes), (0, codes[::-1])):
            for code in order:
                self.xtest.XTestFakeKeyEvent(self.display, code, down, c_ulong(0))
        self.xlib.XFlush(self.display)

    def turn_wheel(self) -> None:
        """One notch down, wherever the pointer is."""
        for down in (1, 0):
            self.xtest.XTestFakeButtonEvent(self.display, c_uint(5), down, c_ulong(0))
        self.xlib.XFlush(self.display)


def milliseconds_until(start: float, has_happened: Callable[[], bool]) -> float:
    while not has_happened():
        if time.perf_counter() - start > 20:
            raise TimeoutError("the screen did not change")
        time.sleep(0.001)
    return (time.perf_counter() - start) * 1000
