// SPDX-License-Identifier: GPL-2.0-only
/* The cheapest run of writes that turns what a controller holds into what is wanted. */
#include <linux/kernel.h>

#include <auxlcd/plan.h>

#define LINE_LENGTH	40

/* Where the counter stands after a write */
static int address_after(const struct auxlcd_run *run, const struct auxlcd_image *held)
{
	int next = held->address + 1;

	if (next == AUXLCD_DDRAM)
		return AUXLCD_ANY;
	if (held->function & AUXLCD_TWO_LINES && !run->one_range) {
		if (next == AUXLCD_DDRAM + LINE_LENGTH)
			return run->lines_apart ? AUXLCD_ANY : AUXLCD_SECOND_LINE;
		if (next == AUXLCD_SECOND_LINE + LINE_LENGTH)
			return run->lines_apart ? AUXLCD_ANY : AUXLCD_DDRAM;
	}
	return next;
}

static void write_next(struct auxlcd_run *run, struct auxlcd_image *held,
		       const struct auxlcd_image *wanted)
{
	AUXLCD_RAM(held, held->address) = AUXLCD_RAM(wanted, held->address);
	auxlcd_run_data(run, AUXLCD_RAM(held, held->address));
	held->address = address_after(run, held);
}

/* On I2C, writing a few cells again can be quicker than jumping over them. */
static bool can_write_through(const struct auxlcd_run *run, const struct auxlcd_image *held,
			      const struct auxlcd_image *wanted, int to)
{
	u32 cost = 0;

	if (!run->count || !run->words[run->count - 1].data)
		return false;

	for (int address = held->address; address != to; address++) {
		cost += run->cost.data;
		if (address == AUXLCD_ANY || address > to || address + 1 == AUXLCD_DDRAM ||
		    AUXLCD_RAM(wanted, address) == AUXLCD_ANY || cost >= run->cost.instruction)
			return false;
	}
	return true;
}

static void jump(struct auxlcd_run *run, struct auxlcd_image *held, int address)
{
	if (held->address != address)
		auxlcd_run_instruction(run, address);
	held->address = address;
}

static void write_ram(struct auxlcd_run *run, struct auxlcd_image *held,
		      const struct auxlcd_image *wanted)
{
	for (int address = AUXLCD_CGRAM; address < AUXLCD_ADDRESS_END; address++) {
		s16 value = AUXLCD_RAM(wanted, address);

		if (value == AUXLCD_ANY || value == AUXLCD_RAM(held, address))
			continue;

		if (can_write_through(run, held, wanted, address))
			while (held->address != address && held->address != AUXLCD_ANY)
				write_next(run, held, wanted);
		jump(run, held, address);
		write_next(run, held, wanted);
	}
}

/* A bit for each slot that is known to hold another glyph than it should */
static unsigned int changing_slots(const struct auxlcd_image *held,
				   const struct auxlcd_image *wanted)
{
	unsigned int slots = 0;

	for (unsigned int i = 0; i < AUXLCD_SLOTS * AUXLCD_GLYPH_ROWS; i++)
		if (held->ram[i] != AUXLCD_ANY && wanted->ram[i] != AUXLCD_ANY &&
		    held->ram[i] != wanted->ram[i])
			slots |= BIT(i / AUXLCD_GLYPH_ROWS);
	return slots;
}

static bool shows_one_of(unsigned int slots, s16 code)
{
	return code >= 0 && code < 2 * AUXLCD_SLOTS && slots & BIT(code % AUXLCD_SLOTS);
}

/* A cell that loses its slot goes first, or it would flash the slot's next glyph. */
static void vacate_slots(struct auxlcd_run *run, struct auxlcd_image *held,
			 const struct auxlcd_image *wanted)
{
	unsigned int slots = changing_slots(held, wanted);

	for (int address = AUXLCD_DDRAM; slots && address < AUXLCD_ADDRESS_END; address++) {
		s16 code = AUXLCD_RAM(wanted, address);

		if (code != AUXLCD_ANY && !shows_one_of(slots, code) &&
		    shows_one_of(slots, AUXLCD_RAM(held, address))) {
			jump(run, held, address);
			write_next(run, held, wanted);
		}
	}
}

static void fill_ddram(struct auxlcd_image *held, s16 value)
{
	for (int address = AUXLCD_DDRAM; address < AUXLCD_ADDRESS_END; address++)
		AUXLCD_RAM(held, address) = value;
	/* Some clones leave it where it was after a clear. */
	held->address = AUXLCD_ANY;
}

/* About what write_ram() would take over DDRAM, as it is or after a clear */
static u64 writing_cost(const struct auxlcd_run *run, const struct auxlcd_image *held,
			const struct auxlcd_image *wanted, bool cleared)
{
	u64 skipped = run->cost.instruction;
	u64 cost = 0;

	for (int address = AUXLCD_DDRAM; address < AUXLCD_ADDRESS_END; address++) {
		s16 code = AUXLCD_RAM(wanted, address);

		if (code == AUXLCD_ANY) {
			skipped = run->cost.instruction;
		} else if (code == (cleared ? ' ' : AUXLCD_RAM(held, address))) {
			skipped += run->cost.data;
		} else {
			cost += min_t(u64, skipped, run->cost.instruction) + run->cost.data;
			skipped = 0;
		}
	}
	return cost;
}

static bool clearing_would_blink(const struct auxlcd_image *held, const struct auxlcd_image *wanted)
{
	for (int address = AUXLCD_DDRAM; address < AUXLCD_ADDRESS_END; address++) {
		s16 code = AUXLCD_RAM(wanted, address);

		if (code != AUXLCD_ANY && code != ' ' && code == AUXLCD_RAM(held, address))
			return true;
	}
	return false;
}

static void clear_if_cheaper(struct auxlcd_run *run, struct auxlcd_image *held,
			     const struct auxlcd_image *wanted)
{
	u64 overwriting;

	/* A repair must not blink, and one that knows nothing cannot tell if it would. */
	if (AUXLCD_RAM(held, AUXLCD_DDRAM) == AUXLCD_ANY)
		return;

	overwriting = writing_cost(run, held, wanted, false);
	if (overwriting > run->cost.clear && !clearing_would_blink(held, wanted) &&
	    overwriting > run->cost.clear + writing_cost(run, held, wanted, true)) {
		auxlcd_run_instruction(run, AUXLCD_CLEAR);
		fill_ddram(held, ' ');
	}
}

static void set_control(struct auxlcd_run *run, struct auxlcd_image *held, u8 control)
{
	if (held->control != control)
		auxlcd_run_instruction(run, control);
	held->control = control;
}

/**
 * auxlcd_plan_forget() - start afresh with a controller that may hold anything
 * @run: gets the instructions
 * @held: reset to what is known after them
 * @function: the function instruction that it has had
 */
void auxlcd_plan_forget(struct auxlcd_run *run, struct auxlcd_image *held, u8 function)
{
	auxlcd_image_forget(held);
	held->function = function;

	auxlcd_run_instruction(run, AUXLCD_ENTRY_FORWARD);
	/* Nothing else undoes a stray shift without clearing. */
	auxlcd_run_instruction(run, AUXLCD_HOME);
}

/* The same for one that listens, but may not have had @function. */
void auxlcd_plan_modes(struct auxlcd_run *run, struct auxlcd_image *held, u8 function)
{
	auxlcd_run_instruction(run, function);
	auxlcd_plan_forget(run, held, function);
}

/**
 * auxlcd_plan_changes() - add the writes that bring a controller up to date
 * @run: gets them
 * @held: what the controller holds, and afterwards what it will hold
 * @wanted: what it should hold
 */
void auxlcd_plan_changes(struct auxlcd_run *run, struct auxlcd_image *held,
			 const struct auxlcd_image *wanted)
{
	/* Off before the painting and on after it, so that nobody sees it happen. */
	if (held->control != AUXLCD_ANY && !(wanted->control & ~held->control))
		set_control(run, held, wanted->control);

	if (held->function != wanted->function) {
		/* The same RAM has other addresses with another number of lines. */
		if ((held->function ^ wanted->function) & AUXLCD_TWO_LINES)
			fill_ddram(held, AUXLCD_ANY);
		auxlcd_run_instruction(run, wanted->function);
		held->function = wanted->function;
	}

	clear_if_cheaper(run, held, wanted);
	vacate_slots(run, held, wanted);
	write_ram(run, held, wanted);

	if (wanted->address != AUXLCD_ANY)
		jump(run, held, wanted->address);
	set_control(run, held, wanted->control);
}
