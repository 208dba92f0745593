// SPDX-License-Identifier: GPL-2.0-only
/*
 * apply-overlay BASE OUTPUT OVERLAY [PARAMETER[=VALUE]...]
 *
 * Do what a Raspberry Pi's firmware does with a dtoverlay= line, for the forms
 * of parameter that our overlays use. fdtoverlay knows no parameters.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(1024 * 1024)
#define TEXT_SIZE	256

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

/*
 * Newer libfdt gives an overlay's node the phandle of the one that it lands on,
 * though a parameter may yet move it. So hide those that earlier overlays brought.
 */
static void hide_unlabelled_phandles(void *tree)
{
	uint32_t highest;
	bool *labelled;
	int item;

	must(fdt_find_max_phandle(tree, &highest), "phandles");
	labelled = calloc(highest + 1, sizeof(*labelled));
	if (!labelled)
		err(1, "phandles");
	fdt_for_each_property_offset(item, tree, fdt_path_offset(tree, "/__symbols__")) {
		const char *path = fdt_getprop_by_offset(tree, item, NULL, NULL);

		labelled[fdt_get_phandle(tree, fdt_path_offset(tree, path))] = true;
	}
	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL))
		if (!labelled[fdt_get_phandle(tree, node)])
			fdt_nop_property(tree, node, "phandle");
	free(labelled);

	/* The overlay's are numbered from here. */
	must(fdt_setprop_u32(tree, fdt_add_subnode(tree, 0, "highest"), "phandle", highest),
	     "phandles");
}

/* libfdt resolves an overlay's phandles in place as it applies it, then spoils its magic. */
static void resolve_phandles(void *overlay, const char *base_path)
{
	void *scratch = load(base_path);
	int fragment;

	hide_unlabelled_phandles(scratch);
	/* A parameter may yet replace a target that the tree lacks. */
	fdt_for_each_subnode(fragment, overlay, 0) {
		const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);

		if (path && fdt_path_offset(scratch, path) < 0)
			fdt_add_subnode(scratch, 0, path + 1);
	}
	must(fdt_overlay_apply(scratch, overlay), "resolving the overlay's labels");
	fdt_set_magic(overlay, FDT_MAGIC);
	free(scratch);
}

static uint32_t parse_cell(const char *value)
{
	uint32_t result;
	char *end;

	if (!strcmp(value, "true") || !strcmp(value, "on"))
		return 1;
	if (!strcmp(value, "off"))
		return 0;
	result = strtoul(value, &end, 0);
	if (*end)
		errx(1, "'%s' is not a number", value);
	return result;
}

/*
 * A list such as "+1=2": + wakes that fragment and - does not; = does if the value
 * is true, and ! if it is false. Like dtmerge before May 2026, this refuses a value
 * that is neither a number nor a boolean, even where it is not needed.
 */
static void wake_fragments(void *overlay, char *list, const char *value)
{
	bool truth = parse_cell(value);

	while (*list) {
		bool wake = *list == '+' || *list == (truth ? '=' : '!');
		char path[TEXT_SIZE];
		int body;

		if (!strchr("+-=!", *list))
			errx(1, "'%s' is not supported", list);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		body = fdt_first_subnode(overlay, must(fdt_path_offset(overlay, path), path));
		must(fdt_set_name(overlay, body, wake ? "__overlay__" : "__dormant__"), path);
	}
}

/* A table such as "a=1,b=2}" */
static const char *look_up(char *table, const char *key)
{
	char *entry;

	while ((entry = strsep(&table, ",}")))
		if (!strcmp(strsep(&entry, "="), key) && entry)
			return entry;
	errx(1, "'%s' is not among the choices", key);
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	must(fdt_set_name(overlay, node, name), name);
}

static void set_cell(void *overlay, int node, const char *name, int offset, uint32_t value)
{
	fdt32_t cells[TEXT_SIZE] = {};
	int size;
	const void *old = fdt_getprop(overlay, node, name, &size);

	if (old)
		memcpy(cells, old, size);
	if (size < offset + 4)
		size = offset + 4;
	cells[offset / 4] = cpu_to_fdt32(value);
	must(fdt_setprop(overlay, node, name, cells, size), name);
	if (!strcmp(name, "reg"))
		set_unit_address(overlay, node, value);
}

/* A target is "string", "cells:offset" or "flag?", and may end in "=literal" or "{table}". */
static void set_target(void *overlay, int node, char *target, const char *value)
{
	char *suffix = strpbrk(target, "={");
	char *type;

	if (suffix) {
		value = *suffix == '=' ? suffix + 1 : look_up(suffix + 1, value);
		*suffix = '\0';
	}
	type = strpbrk(target, ":?");
	if (!type && !strcmp(target, "name")) {
		must(fdt_set_name(overlay, node, value), value);
	} else if (!type && !strcmp(target, "status") && !suffix) {
		must(fdt_setprop_string(overlay, node, target,
					parse_cell(value) ? "okay" : "disabled"), target);
	} else if (!type) {
		must(fdt_setprop_string(overlay, node, target, value), target);
	} else if (*type == ':') {
		*type = '\0';
		set_cell(overlay, node, target, atoi(type + 1), parse_cell(value));
	} else {
		*type = '\0';
		fdt_delprop(overlay, node, target);
		if (parse_cell(value))
			must(fdt_setprop_empty(overlay, node, target), target);
	}
}

static void set_parameter(void *overlay, char *value)
{
	const char *name = strsep(&value, "=");
	int overrides = must(fdt_path_offset(overlay, "/__overrides__"), name);
	char targets[4 * TEXT_SIZE];
	int size;
	const void *property = fdt_getprop(overlay, overrides, name, &size);

	if (!property || size > (int)sizeof(targets))
		errx(1, "there is no parameter '%s'", name);
	/* The property moves as the tree changes. */
	memcpy(targets, property, size);

	for (char *next = targets; next < targets + size;) {
		uint32_t phandle = fdt32_ld((fdt32_t *)next);
		int node = fdt_node_offset_by_phandle(overlay, phandle);
		char *target = next + sizeof(phandle);

		next = target + strlen(target) + 1;
		if (phandle)
			set_target(overlay, must(node, name), target, value ?: "true");
		else
			wake_fragments(overlay, target, value ?: "true");
	}
}

static void merge_node(void *base, int to, const void *overlay, int from, bool is_fragment)
{
	const char *name;
	int item, size;

	fdt_for_each_property_offset(item, overlay, from) {
		const void *value = fdt_getprop_by_offset(overlay, item, &name, &size);

		if (!is_fragment || strcmp(name, "phandle"))
			must(fdt_setprop(base, to, name, value, size), name);
	}
	fdt_for_each_subnode(item, overlay, from) {
		int child;

		name = fdt_get_name(overlay, item, NULL);
		child = fdt_add_subnode(base, to, name);
		if (child == -FDT_ERR_EXISTS)
			child = fdt_subnode_offset(base, to, name);
		merge_node(base, must(child, name), overlay, item, false);
	}
}

static int find_target(const void *base, const void *overlay, int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);

	if (path)
		return must(fdt_path_offset(base, path), path);
	return must(fdt_node_offset_by_phandle(base, phandle ? fdt32_ld(phandle) : 0), "target");
}

int main(int argc, char **argv)
{
	static void *base, *overlay;
	int fragment;

	if (argc < 4)
		errx(2, "usage: BASE OUTPUT OVERLAY [PARAMETER[=VALUE]...]");
	base = load(argv[1]);
	overlay = load(argv[3]);
	resolve_phandles(overlay, argv[1]);
	for (int i = 4; i < argc; i++)
		set_parameter(overlay, argv[i]);

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (body >= 0)
			merge_node(base, find_target(base, overlay, fragment), overlay, body, true);
	}
	save(base, argv[2]);
	return 0;
}
