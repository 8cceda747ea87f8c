-- A usual document is 3 KB when sealed. Within its row it is one write and one read, and out of line it is five.
ALTER TABLE documents SET (toast_tuple_target = 8160);
