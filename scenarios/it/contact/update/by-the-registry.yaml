title: The registry may correct a registrant, and sends its registrar the new data
covers: [guidelines 3.13, guidelines 6.7.3, guidelines 6.7.4]
sessions: [owner, other]
steps:
  - use: domain
  - registry.advance_clock: 1h
  - registry.change_contact:
      contact: "{{ registrant }}"
      requested_by: registry
      changes: {org: Officine Corrette S.r.l., reg_code: "99999980503"}
  - poll.find: {message: Contact has been updated by Registry, about: "{{ registrant }}"}
    expect:
      xpath:
        //contact:infData/contact:id: "{{ registrant }}"
        //contact:org: Officine Corrette S.r.l.
        //contact:name: "{{ policy.samples.company.postal_info.name }}"
        //contact:clID: "{{ owner.id }}"
        //contact:upDate: {from: "{{ now }}", within: 2min}
        //extcon:infData//extcon:regCode: "99999980503"
  - registry.change_contact:
      contact: "{{ registrant }}"
      requested_by: registrant
      changes: {name: Eva Altra, street: [Via Nuova 1, Scala A], city: Torino, sp: TO, pc: "10121", voice: "+39.011000001", email: eva@example.org}
  - set:
      corrected:
        //contact:name: Eva Altra
        //contact:org: Officine Corrette S.r.l.
        //contact:street: [Via Nuova 1, Scala A]
        //contact:city: Torino
        //contact:sp: TO
        //contact:pc: "10121"
        //contact:voice: "+39.011000001"
        //contact:email: eva@example.org
        //extcon:regCode: "99999980503"
  - poll.find: {message: Contact has been updated by Registry at the request of Registrant, about: "{{ registrant }}"}
    expect: {xpath: "{{ corrected }}"}
  - contact.info: {id: "{{ registrant }}"}
    expect: {statuses: [ok, linked], xpath: "{{ corrected }}"}
  - {as: other, poll.none: {about: "{{ registrant }}"}}
