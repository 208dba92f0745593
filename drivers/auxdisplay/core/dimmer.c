// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a backlight device a panel's own.
 *
 * The backlight class darkens a device whenever any framebuffer is blanked, unless
 * the device's driver says that it lights some other display. pwm-backlight cannot
 * know, and a consumer has no call to tell it. So while a panel has the device, its
 * operations are a copy that does say so.
 *
 * checkpatch-ignore: CONST_STRUCT, for that copy
 */
#include <linux/backlight.h>
#include <linux/slab.h>

#include <auxlcd/compat.h>

#include "parts.h"

/**
 * struct claim - under the device's ops_lock
 * @ops: the copy
 * @original: its driver's own
 * @panels: how many panels share the light
 */
struct claim {
	struct backlight_ops ops;
	const struct backlight_ops *original;
	unsigned int panels;
};

struct claimant {
	struct backlight_device *dimmer;
	struct claim *claim;
};

static AUXLCD_LIGHTS_FN(lights_no_framebuffer)
{
	return false;
}

static struct claim *claim_dimmer(struct backlight_device *dimmer)
	__must_hold(&dimmer->ops_lock)
{
	struct claim *claim;

	if (!dimmer->ops)
		return ERR_PTR(-EPROBE_DEFER);

	if (dimmer->ops->AUXLCD_LIGHTS == lights_no_framebuffer) {
		claim = (struct claim *)container_of(dimmer->ops, const struct claim, ops);
	} else {
		claim = kmalloc(sizeof(*claim), GFP_KERNEL);
		if (!claim)
			return ERR_PTR(-ENOMEM);

		*claim = (struct claim){ .ops = *dimmer->ops, .original = dimmer->ops };
		claim->ops.AUXLCD_LIGHTS = lights_no_framebuffer;
		dimmer->ops = &claim->ops;
	}
	claim->panels++;
	return claim;
}

static void give_up_claim(void *data)
{
	struct claimant *claimant = data;
	struct backlight_device *dimmer = claimant->dimmer;
	struct claim *claim = claimant->claim;

	mutex_lock(&dimmer->ops_lock);
	if (!--claim->panels) {
		/* An update reads the operations under this lock alone. */
		mutex_lock(&dimmer->update_lock);
		if (dimmer->ops == &claim->ops)
			dimmer->ops = claim->original;
		mutex_unlock(&dimmer->update_lock);
		kfree(claim);
	}
	mutex_unlock(&dimmer->ops_lock);
}

/* Return: the device that the backlight property names, NULL without one, or an error. */
struct backlight_device *devm_auxlcd_dimmer_get(struct device *dev)
{
	struct backlight_device *dimmer = devm_of_find_backlight(dev);
	struct claimant *claimant;
	int ret;

	if (IS_ERR_OR_NULL(dimmer))
		return dimmer;

	claimant = devm_kmalloc(dev, sizeof(*claimant), GFP_KERNEL);
	if (!claimant)
		return ERR_PTR(-ENOMEM);

	claimant->dimmer = dimmer;
	mutex_lock(&dimmer->ops_lock);
	claimant->claim = claim_dimmer(dimmer);
	mutex_unlock(&dimmer->ops_lock);

	ret = PTR_ERR_OR_ZERO(claimant->claim) ?:
	      devm_add_action_or_reset(dev, give_up_claim, claimant);
	return ret ? ERR_PTR(ret) : dimmer;
}
