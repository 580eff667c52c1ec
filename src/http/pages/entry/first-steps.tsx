import type { Markup, Me } from "../frame/visit.js";

/** On Home, until the member follows someone. */
export function FirstSteps({ me: { account, moved } }: { me: Me }): Markup {
  const blank = !account.displayName && !account.note && !account.avatarUrl;
  return (
    <>
      {account.followingCount === 0 && !moved && (
        <section class="card" aria-label="First steps">
          <p>You follow nobody yet. Here is how to fill this page:</p>
          <ul>
            {blank && (
              <li>
                <a href="/welcome">Fill in your profile</a>
              </li>
            )}
            <li>
              <a href="/welcome/people">Find someone to follow</a>, here or on any other server
            </li>
            <li>
              <a href="/welcome/import">Import from another server</a>
            </li>
          </ul>
        </section>
      )}
    </>
  );
}
