; distance returns |a - b| where an int holds that, and leaves its caller's
; memory alone.

(in-package "ACL2")

(include-book "distance-lemmas")
(include-book "ll2acl2/rules")

(defun has-room-p (st) (< (stack st) (expt 2 63)))

(defthm distance-is-correct
  (let ((exact (abs (- (to-signed a 32) (to-signed b 32)))))
    (implies (and (i32_p a) (i32_p b) (has-room-p st) (signed-byte-p 32 exact))
             (equal (to-signed (retval (distance a b st)) 32) exact))))

(defthm distance-frame
  (implies (and (has-room-p st) (natp size) (natp p) (<= (+ p size) (stack st)))
           (equal (rd.n size p (mem (distance a b st)))
                  (rd.n size p (mem st)))))
