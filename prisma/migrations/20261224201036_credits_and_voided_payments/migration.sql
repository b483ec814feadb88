-- AlterTable
ALTER TABLE "orders" ADD COLUMN "credit_amount" DECIMAL(26,4) NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "payments" ADD COLUMN "credit_amount" DECIMAL(26,4) NOT NULL DEFAULT 0,
ADD COLUMN "currency" TEXT,
ADD COLUMN "voided_at" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "returns" ADD COLUMN "credit_amount" DECIMAL(26,4);

UPDATE payments p SET currency = o.currency FROM orders o WHERE o.id = p.order_id;
ALTER TABLE "payments" ALTER COLUMN "currency" SET NOT NULL;

ALTER TABLE "payments" ADD CONSTRAINT "payments_credit_within_refund"
  CHECK (0 <= "credit_amount" AND "credit_amount" <= CASE WHEN "kind" = 'REFUND' THEN "amount" ELSE 0 END);

-- Replays each order's payments, to find which part of each refund gave back an overpayment and which was a credit.
-- IDs rise with time after their prefix, so they put payments and timeline events into one sequence.
DO $$
DECLARE
  o record;
  p record;
  kept numeric;
  credited numeric;
  overpaid numeric;
  first_paid text;
BEGIN
  FOR o IN
    SELECT id, total_amount, payment_status,
      CASE
        WHEN lines.all_cancelled THEN total_amount
        WHEN subtotal_amount = 0 THEN 0
        ELSE round(
          round(
            lines.cancelled * greatest(0, subtotal_amount - discount_amount + CASE WHEN tax_included THEN 0 ELSE tax_amount END)
              / subtotal_amount,
            14),
          CASE
            WHEN currency = ANY('{BIF,CLP,DJF,GNF,ISK,JPY,KMF,KRW,PYG,RWF,UGX,UYI,VND,VUV,XAF,XAG,XAU,XBA,XBB,XBC,XBD,XDR,XOF,XPD,XPF,XPT,XSU,XTS,XUA,XXX}') THEN 0
            WHEN currency = ANY('{BHD,IQD,JOD,KWD,LYD,OMR,TND}') THEN 3
            WHEN currency = ANY('{CLF,UYW}') THEN 4
            ELSE 2
          END)
      END AS cancelled_amount,
      (SELECT coalesce(max(substr(e.id, 5) COLLATE "C"), '') FROM order_events e
       WHERE e.order_id = orders.id AND e.type = 'order.cancelled') AS cancelled_at,
      ARRAY(SELECT substr(e.id, 5) FROM order_events e
            WHERE e.order_id = orders.id AND e.data -> 'fields' ? 'totalAmount') AS total_changes
    FROM orders, LATERAL (
      SELECT coalesce(bool_and(cancelled_quantity = quantity), true) AS all_cancelled,
        coalesce(sum(line_total::numeric(60, 30) * cancelled_quantity / quantity), 0) AS cancelled
      FROM order_items WHERE order_id = orders.id) lines
    WHERE refunded_amount > 0 OR payment_status = 'PARTIALLY_PAID'
  LOOP
    kept := 0;
    credited := 0;
    first_paid := NULL;
    FOR p IN SELECT id, kind, amount, substr(id, 5) COLLATE "C" AS at FROM payments WHERE order_id = o.id ORDER BY at LOOP
      IF p.kind = 'PAYMENT' THEN
        kept := kept + p.amount;
        first_paid := coalesce(first_paid, p.at);
        CONTINUE;
      END IF;

      overpaid := CASE
        WHEN first_paid IS NULL THEN 0
        WHEN NOT p.at < ANY(o.total_changes) THEN kept - greatest(0,
          o.total_amount - CASE WHEN p.at > o.cancelled_at THEN o.cancelled_amount ELSE 0 END - credited)
        -- The total has been edited since, and the timeline does not keep the one of that time. Only an edit between
        -- the payment and the refund can have caused an overpayment, and the refund is then taken to have settled it.
        WHEN EXISTS (SELECT FROM unnest(o.total_changes) edit WHERE edit COLLATE "C" BETWEEN first_paid AND p.at) THEN p.amount
        ELSE 0
      END;
      overpaid := least(greatest(overpaid, 0), p.amount);
      UPDATE payments SET credit_amount = p.amount - overpaid WHERE id = p.id;
      credited := credited + p.amount - overpaid;
      kept := kept - p.amount;
    END LOOP;

    IF credited > 0 THEN
      UPDATE orders SET credit_amount = credited WHERE id = o.id;
    ELSIF o.payment_status = 'PARTIALLY_PAID' AND kept >= o.total_amount - o.cancelled_amount THEN
      UPDATE orders SET payment_status = 'PAID' WHERE id = o.id;
    END IF;
  END LOOP;
END $$;
