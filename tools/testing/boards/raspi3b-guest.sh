#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: load the drivers by modalias, write to each panel, and print
# the GPIO trace, compressed, as the console is slow.
set -eu
tracing=/sys/kernel/tracing

echo 0 >$tracing/options/context-info
echo 8192 >$tracing/buffer_size_kb
echo 1 >$tracing/events/gpio/gpio_value/enable
for node in auxdisplay second graphic-display; do
	modprobe "$(cat /sys/devices/platform/$node/modalias)"
done

printf 'Hello from the Pi 3,\nover real GPIO.' >"/dev/$(ls /sys/devices/platform/auxdisplay/misc)"
printf 'one\ntwo\nthree\n0123456789ABCDEF' >"/dev/$(ls /sys/devices/platform/second/misc)"
dd if=/picture of="/dev/$(ls /sys/devices/platform/graphic-display/graphics)" conv=fsync status=none

echo 0 >$tracing/tracing_on
sed -n 's/^gpiochip.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/base \1/p' /sys/kernel/debug/gpio
sed -n 's/^pin \([0-9]*\) .*function gpio_out.*/output \1/p' /sys/kernel/debug/pinctrl/*.gpio-*/pins
gzip <$tracing/trace | base64 | sed 's/^/trace /'
