title: A contact has one postal address, in localised form, of up to three street lines
covers: [guidelines 3.1.1.1, guidelines 9]
vars:
  local: "{{ policy.samples.contact.postal_info }}"
  international: {like: "{{ local }}", type: int}
steps:
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {postal_info: {type: int}}, result: 2306/8031}
      - {with: {postal_info: ["{{ local }}", "{{ international }}"]}, result: [2306/8031, 2308/8017]}
      - {with: {postal_info: ["{{ local }}", "{{ local }}"]}, result: 2308/8017}
      - {with: {postal_info: {street: [One, Two, Three, Four]}}, result: [2308/8038, 2001/4003]}
      - {with: {postal_info: {cc: XX}}, result: 2004/8048}
      - {with: {postal_info: {cc: UK}}, result: 2004/8048}
      - {with: {postal_info: {cc: ITA}}, result: [2004/8048, 2001/4003]}
      - {with: {postal_info: {sp: XX}}, result: 2004/8049}
      - {with: {postal_info: {sp: Lucca}}, result: 2004/8049}
      - {with: {postal_info: {sp: L}}, result: 2004/8049}
  - title: An Italian post code should have five digits, though the guidelines give 8065 no format
    for_each: [ABCDE, "5510", "551000"]
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ new_id() }}", postal_info: {pc: "{{ item }}"}}
    expect: {result: [2004/8065, 1000]}
    should: {result: 2004/8065}
  - title: Abroad, the province and the post code are free, and a plain contact may live anywhere
    use: contact-kept
    with: {data: {like: "{{ policy.samples.contact }}"}}
    cases:
      - with: {data: {postal_info: {city: London, sp: Greater London, pc: SW1A 1AA, cc: GB}}}
      - with: {data: {postal_info: {city: Reston, sp: XX, pc: 20190-0001, cc: US}}}
      - with: {data: {postal_info: {name: 見本 花子, city: 東京, sp: 東京都, pc: 100-0001, cc: JP}}}
      - with: {data: {postal_info: {city: Roma, sp: RM, pc: "00118"}}}
