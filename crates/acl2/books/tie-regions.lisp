; The regions that the objects of a tie fill, and the steps that follow which of
; them a model has written.

(in-package "ACL2")

(include-book "tie-steps")
(include-book "view-memory")
(local (include-book "arithmetic/top-with-meta" :dir :system))

; X fills the region R, from its start P.  SHAPE may also be (:list element).
(defund tie-at (r p shape x st)
  (if (equal (car shape) :list)
      (and (equal r (array-region (cadr shape) p x))
           (array-at-p (cadr shape) p x st))
    (and (equal r (value-region shape p))
         (value-at-p shape p x st))))

(defund tie-since (regions before after)
  (and (running-p before) (changes-only-p regions before after)))

; The part of TIE-SINCE that also holds as frames open and close.
(defund tie-wrote (regions before after)
  (same-outside-p regions (mem before) (mem after)))

;;; Lists and other values, treated alike

(defund tie-shape-p (shape)
  (shape-p (if (equal (car shape) :list) (cadr shape) shape)))

; The bytes of X.
(defund tie-extent (shape x)
  (if (equal (car shape) :list)
      (* (len x) (shape-size (cadr shape)))
    (shape-size shape)))

(defund tie-stored-p (shape p x mem)
  (if (equal (car shape) :list)
      (stored-list-p (cadr shape) p x mem)
    (stored-p shape p x mem)))

(defthmd tie-at-by-extent
  (equal (tie-at r p shape x st)
         (and (equal r (make-region p (tie-extent shape x)))
              (tie-shape-p shape)
              (posp p)
              (< (+ p (tie-extent shape x)) (expt 2 63))
              (tie-stored-p shape p x (mem st))))
  :hints (("Goal" :in-theory (enable tie-at tie-extent tie-shape-p tie-stored-p
                                     array-region value-region array-at-p
                                     value-at-p))))

(defthmd tie-stored-p-moves
  (implies (and (tie-stored-p shape p x old) (tie-shape-p shape) (natp p) (natp q)
                (same-bytes-p p (+ p (tie-extent shape x)) (- q p) old new))
           (tie-stored-p shape q x new))
  :hints (("Goal" :in-theory (enable tie-extent tie-shape-p tie-stored-p
                                     stored-p-moves stored-list-p-moves))))

;;; Regions
;
; A script's regions are variables under any number of TIE-PARTs, so rules decide
; the relations below from their terms and from known TIE-APART facts.

; SIZE bytes from P, or none if they are not all in R.  So it is always inside R.
(defund tie-part (r p size)
  (make-region p (if (and (<= (region-start r) (nfix p))
                          (<= (+ (nfix p) (nfix size))
                              (+ (region-start r) (region-size r))))
                     size
                   0)))

(defund tie-inside (a b)
  (or (equal (region-size a) 0)
      (and (<= (region-start b) (region-start a))
           (<= (+ (region-start a) (region-size a))
               (+ (region-start b) (region-size b))))))

(defund tie-apart (a b) (regions-apart-p a b))

; The same, but its rules widen only B, so that a pair of regions is tried once.
(defund tie-beside (a b) (regions-apart-p a b))

(defund tie-clear (r regions) (apart-from-all-p r regions))

(defund tie-among (r all)
  (and (consp all)
       (or (tie-inside r (car all)) (tie-among r (cdr all)))))

(defund tie-covered (regions all)
  (or (endp regions)
      (and (tie-among (car regions) all) (tie-covered (cdr regions) all))))

; Of WHOLE, the REGIONS touch only PART.
(defund tie-only-in (regions part whole)
  (or (endp regions)
      (and (or (tie-inside (car regions) part) (tie-apart (car regions) whole))
           (tie-only-in (cdr regions) part whole))))

(local (defthm part-is-inside
         (tie-inside (tie-part r p size) r)
         :hints (("Goal" :in-theory (enable tie-inside tie-part)))))

(local (defthm apart-when-inside
         (implies (and (tie-inside a b) (regions-apart-p b c))
                  (and (regions-apart-p a c) (regions-apart-p c a)))
         :hints (("Goal" :in-theory (enable tie-inside regions-apart-p)))))

(defthmd tie-inside-rules
  (and (implies (tie-inside r b) (tie-inside (tie-part r p size) b))
       (tie-inside r r))
  :hints (("Goal" :use part-is-inside
                  :in-theory (e/d (tie-inside) (part-is-inside)))))

(defthmd tie-apart-rules
  (and (implies (tie-apart r b) (tie-apart (tie-part r p size) b))
       (implies (tie-beside a b) (tie-apart a b))
       (implies (tie-beside a r) (tie-beside a (tie-part r p size))))
  :hints (("Goal" :in-theory (enable tie-apart tie-beside)
                  :use ((:instance apart-when-inside (a (tie-part r p size)) (b r)
                                   (c b))
                        (:instance apart-when-inside (a (tie-part r p size)) (b r)
                                   (c a))))))

(defthmd tie-beside-when-known
  (implies (tie-apart a b) (and (tie-beside a b) (tie-beside b a)))
  :rule-classes ((:rewrite :backchain-limit-lst 0))
  :hints (("Goal" :in-theory (enable tie-apart tie-beside))))

(defthmd tie-region-list-rules
  (and (tie-clear r nil)
       (implies (and (tie-apart r a) (tie-clear r more)) (tie-clear r (cons a more)))
       (implies (tie-among r more) (tie-among r (cons a more)))
       (implies (tie-inside r a) (tie-among r (cons a more)))
       (tie-covered nil all)
       (implies (and (tie-among a all) (tie-covered more all))
                (tie-covered (cons a more) all))
       (tie-only-in nil part whole)
       (implies (and (or (tie-inside a part) (tie-apart a whole))
                     (tie-only-in more part whole))
                (tie-only-in (cons a more) part whole)))
  :hints (("Goal" :in-theory (enable tie-clear tie-apart tie-among tie-covered
                                     tie-only-in))))

(tie-with tie-inside-rules tie-apart-rules tie-beside-when-known
          tie-region-list-rules)

(defthmd tie-only-in-spares-the-rest
  (implies (and (tie-only-in regions part whole)
                (tie-inside r whole) (regions-apart-p r part))
           (apart-from-all-p r regions))
  :hints (("Goal" :in-theory (enable tie-only-in tie-apart))))

;;; Effects

(local (defthm outside-when-among
         (implies (and (outside-regions-p a all) (tie-among r all))
                  (regions-apart-p r (make-region a 1)))
         :hints (("Goal" :in-theory (enable tie-among)))))

(local (defthm outside-when-covered
         (implies (and (tie-covered regions all) (outside-regions-p a all))
                  (outside-regions-p a regions))
         :hints (("Goal" :in-theory (enable tie-covered)))))

(defthm same-outside-p-of-same
  (same-outside-p regions mem mem)
  :hints (("Goal" :in-theory (enable same-outside-p))))

(defthmd same-outside-p-continues
  (implies (and (same-outside-p regions middle new) (tie-covered regions all)
                (same-outside-p all old middle))
           (same-outside-p all old new))
  :hints (("Goal" :expand (same-outside-p all old new)
                  :use ((:instance same-outside-p-necc (before middle) (after new)
                                   (address (same-outside-p-witness all old new)))
                        (:instance same-outside-p-necc (regions all)
                                   (before old) (after middle)
                                   (address (same-outside-p-witness all old new)))))))

(local (in-theory (enable tie-since tie-wrote changes-only-p running-p)))

(def-tie-step tie-begin (all st)
  ((running-p st))
  (tie-since all st st)
  :hints (("Goal" :in-theory (enable tie-begin))))

; ALL is what may have been written since the state BASE.
(def-tie-step tie-advance (all base regions st new)
  ((tie-since all base st) (tie-since regions st new) (tie-covered regions all))
  (and (tie-since all base new) (running-p new) (tie-wrote regions st new))
  :hints (("Goal" :in-theory (enable tie-advance same-outside-p-continues))))

(def-tie-step tie-keep (r p shape x regions st new)
  ((tie-at r p shape x st) (tie-wrote regions st new) (tie-clear r regions))
  (tie-at r p shape x new)
  :hints (("Goal" :in-theory (enable tie-keep tie-at-by-extent tie-clear
                                     same-bytes-when-apart)
                  :use (:instance tie-stored-p-moves (q p)
                                  (old (mem st)) (new (mem new))))))

(def-tie-step tie-give (value st)
  ((running-p st))
  (tie-since nil st (update-retval value st))
  :hints (("Goal" :in-theory (enable tie-give))))

(def-tie-operation tie-halted ()
  :others (st) :given ((running-p st)) :fits (tie-spans type 1 0 0)
  :model (halted st) :view 0
  :hints (("Goal" :in-theory (enable tie-rep tie-spans tie-type-p bits))))

(defthmd bits-of-address
  (implies (and (natp p) (< p (expt 2 64))) (equal (bits p 63 0) p))
  :hints (("Goal" :use (:instance bits-of-stored-integers (w 64) (x p)))))

; An object's own address is an integer.
(def-tie-step tie-base (r p shape x st)
  ((tie-at r p shape x st))
  (and (tie-integer p) (tie-aims p p))
  :hints (("Goal" :in-theory (enable tie-base tie-at-by-extent tie-integer tie-aims
                                     bits-of-address))))
