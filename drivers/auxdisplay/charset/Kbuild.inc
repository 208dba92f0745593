# SPDX-License-Identifier: GPL-2.0

auxlcd-text-y += charset/lookup.o charset/tables.o

hostprogs += charset/mktables
targets += charset/tables.c

quiet_cmd_mktables = TABLES  $@
      cmd_mktables = $(real-prereqs) > $@

$(obj)/charset/tables.c: $(obj)/charset/mktables $(sort $(wildcard $(src)/charset/*/*.txt)) FORCE
	$(call if_changed,mktables)
