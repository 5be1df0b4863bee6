mod arranging;
mod clock;
mod editing;
mod right_codes;
mod using;
