struct pair { int x, y; };

int total(struct pair p, const int *more) { return p.x + p.y + more[1]; }
