mod adding;
mod apps;
mod guide;
mod interrupted;
