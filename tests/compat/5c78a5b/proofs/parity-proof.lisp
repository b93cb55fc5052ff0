; is_even and is_odd, which call each other, end and tell a number's parity.

(in-package "ACL2")

(include-book "parity-lemmas")
(include-book "ll2acl2/rules")
(local (include-book "arithmetic-5/top" :dir :system))
(local (in-theory (enable is_even_dispatch)))

; What the call that starts at POINT should return.
(defun answer (point n)
  (if (iff (eq point 'is_even_%entry) (evenp n)) 1 0))

; The calls that the two functions make, for the induction to follow.
(defun calls (point n st)
  (if (zp n)
      (list point st)
    (calls (if (eq point 'is_even_%entry) 'is_odd_%entry 'is_even_%entry)
           (1- n)
           (new-frame st))))

(defthm after-the-call
  (implies (member point '(is_even_%cond_dot_false_part_2
                           is_odd_%cond_dot_false_part_2))
           (and (is_even_recursion-domain point args st)
                (equal (retval (is_even_recursion point args st))
                       (bits (retval st) 31 0)))))

(defthm from-an-entry
  (implies (and (member point '(is_even_%entry is_odd_%entry)) (i32_p n))
           (and (is_even_recursion-domain point (list n) st)
                (equal (retval (is_even_recursion point (list n) st))
                       (answer point n))))
  :hints (("Goal" :induct (calls point n st)
                  :expand ((:free (point) (is_even_recursion-domain point (list n) st))
                           (:free (point) (is_even_recursion point (list n) st))))))

(defthm is_even-is-correct
  (implies (i32_p n)
           (equal (retval (is_even n st)) (if (evenp n) 1 0))))

(defthm is_odd-is-correct
  (implies (i32_p n)
           (equal (retval (is_odd n st)) (if (evenp n) 0 1))))
