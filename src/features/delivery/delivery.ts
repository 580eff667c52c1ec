import type { DeliveryDeps } from "./context.js";
import { createDispatcher, type Dispatcher } from "./dispatcher.js";
import { wakeHost } from "./hosts.js";
import { createLedger, type Ledger } from "./ledger.js";
import { createOutcomes, type Outcomes } from "./outcomes.js";
import type { DeliveryPolicy } from "./policy.js";
import { signForForwarding } from "./signing.js";

/** What is owed to other servers: recorded with the change that owes it, then sent in order. */
export interface Delivery {
  ledger: Ledger;
  outcomes: Outcomes;
  dispatcher: Dispatcher;
  /** Features add their rules to its lists. */
  policy: DeliveryPolicy;
}

export function createDelivery(deps: DeliveryDeps): Delivery {
  const { engine, transport } = deps.federation;
  const ledger = createLedger(deps);
  const policy: DeliveryPolicy = { gates: [], headers: [], body: signForForwarding(deps) };

  engine.step("dispatch", ({ store: { tx }, delivery, inboxes }) =>
    ledger.owe(tx, delivery, { inboxes }),
  );
  engine.step("authenticateServer", async (input, next) => {
    const signer = await next(input);
    if (signer !== undefined) await wakeHost(deps, new URL(signer).host);
    return signer;
  });

  return {
    ledger,
    outcomes: createOutcomes(deps),
    dispatcher: createDispatcher({ ...deps, transport, policy }),
    policy,
  };
}
