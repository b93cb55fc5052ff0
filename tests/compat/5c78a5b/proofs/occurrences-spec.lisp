; The paper's specification of occurrences.

(in-package "ACL2")

(include-book "ll2acl2/rules")

; The array as a list.  It walks as the loop does, with no measure.
(def::ung liftlist (done j array n st)
  (declare (xargs :signature ((natp natp natp natp stp) nat-listp)))
  (if (equal done 1)
      nil
    (let ((item (wfrombytes 8 (loadbytes 8 (+ array (* j 8)) st)))
          (next (bits (1+ j) 63 0)))
      (cons item (liftlist (if (equal (bits next 31 0) n) 1 0)
                           next array n st)))))

(def::un occurlist (val list)
  (declare (xargs :signature ((natp nat-listp) natp)))
  (cond ((endp list) 0)
        ((= (car list) val) (1+ (occurlist val (cdr list))))
        (t (occurlist val (cdr list)))))

(def::un occurrences_spec (val n array st)
  (declare (xargs :signature ((natp natp natp stp) natp)))
  (if (zp n)
      0
    (bits (occurlist val (liftlist 0 0 array n st)) 63 0)))
