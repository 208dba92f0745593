# SPDX-License-Identifier: GPL-2.0-only
"""Usage: luma-ws0010.py BUS

Drive a 16x2 WS0010 behind a backpack with luma.oled. Each line of the input is a screen,
with '|' between its rows. The answer to each is the 80x16 picture that luma meant to show,
a byte a dot.
"""
import sys

from luma.core.interface.serial import pcf8574
from luma.oled.device import winstar_weh


class Panel(winstar_weh):
    def display(self, image):
        self.picture = image.convert("L").tobytes()
        super().display(image)


panel = Panel(pcf8574(port=int(sys.argv[1]), address=0x27))
for line in sys.stdin:
    panel.text = line.rstrip("\n").replace("|", "\n")
    sys.stdout.buffer.write(panel.picture)
    sys.stdout.flush()
