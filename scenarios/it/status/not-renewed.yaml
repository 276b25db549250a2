version: 1
title: A domain that was not renewed allows only a transfer, a trade, constraints and deletion
covers: [guidelines 3.12.2]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/notRenewed}
  - set: {subject: {status: inactive/notRenewed, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update-contacts, update-auth-info, update-nameservers, change-registrant], result: 2304/9077}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9077, 2304/9056, 2104/5055]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update-statuses, transfer, trade, delete], statuses: "{{ statuses }}"}
