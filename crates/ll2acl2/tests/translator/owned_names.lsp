; Prints each name that a definition could not take, among those that LLVM names
; and their views can become.  It is run after the runtime books are included.
:q
(let ((world (w *the-live-state*)))
  (do-symbols (symbol "ACL2")
    (let ((name (symbol-name symbol)))
      (when (and (plusp (length name))
                 (every (lambda (c) (or (upper-case-p c) (find c "0123456789_%-*>.")))
                        name)
                 (or (fboundp symbol)
                     (equal (symbol-package-name symbol) "COMMON-LISP")
                     (not (new-namep symbol world))))
        (format t "~%OWNED ~a~%" (string-downcase name))))))
