title: A foreign entity's VAT number has the prefix and format of its country
covers: [guidelines 3.1.1.2, guidelines 17]
steps:
  - use: foreign-samples
  - steps:
      - set:
          data: {like: "{{ foreign_company }}", postal_info: {cc: "{{ country }}"}, registrant: {nationality: "{{ country }}"}}
      - for_each: "{{ good }}"
        contact.create: {like: "{{ data }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
        expect: {result: 1000}
      - for_each: "{{ bad }}"
        contact.create: {like: "{{ data }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
        expect: {result: 2004/8027, wrong_value: "{{ item }}"}
    cases:
      - vars: {country: AT, good: [ATU12345678], bad: [ATU1234567, ATU123456789, AT123456789, ATX12345678]}
      - vars: {country: BE, good: [BE0123456789, BE1123456789], bad: [BE2123456789, BE012345678, BE01234567890]}
      - vars: {country: BG, good: [BG123456789, BG1234567890], bad: [BG12345678, BG12345678901, BG12345678A]}
      - vars:
          country: CH
          good: [CHE123456789, CHE123456789MWST, CHE123456789TVA, CHE123456789IVA]
          bad: [CHE12345678, CHE1234567890, CH123456789, CHE123456789VAT]
      - vars: {country: CY, good: [CY12345678L], bad: [CY12345678, CY1234567L, CY123456789L]}
      - vars: {country: CZ, good: [CZ12345678, CZ123456789, CZ1234567890], bad: [CZ1234567, CZ12345678901, CZ1234567A]}
      - vars: {country: DE, good: [DE123456789], bad: [DE12345678, DE1234567890, DE12345678A, PT123456789]}
      - vars: {country: DK, good: [DK12345678], bad: [DK1234567, DK123456789, DK1234567A]}
      - vars: {country: EE, good: [EE123456789], bad: [EE12345678, EE1234567890, EE12345678A]}
      - vars: {country: ES, good: [ESX1234567X, ESB12345678, ES12345678Z], bad: [ESX123456X, ESX12345678X, ESX123A567X]}
      - vars: {country: FI, good: [FI12345678], bad: [FI1234567, FI123456789, FI1234567A]}
      - vars: {country: FR, good: [FR00123456789, FRAB123456789], bad: [FRAB12345678, FRAB1234567890, FRABC12345678]}
      - vars:
          country: GB
          good: [GB123456789, GB123456789012, GBGD123, GBHA567]
          bad: [GB12345678, GB1234567890, GB1234567890123, GBGD12, GBHA5678, GBXX123, XI12345678, XI123456789012]
      - vars: {country: GR, good: [EL123456789], bad: [EL12345678, EL1234567890, EL12345678A, GR123456789]}
      - vars: {country: HR, good: [HR12345678901], bad: [HR1234567890, HR123456789012, HR1234567890A]}
      - vars: {country: HU, good: [HU12345678], bad: [HU1234567, HU123456789, HU1234567A]}
      - vars: {country: IE, good: [IE1234567T, IE1234567FA, IE1A23456T], bad: [IE1234567, IE123456T, IE1234567FAB, IE1A2345T]}
      - vars: {country: IS, good: [IS12345, IS123456], bad: [IS1234, IS1234567, IS1234A]}
      - vars: {country: LI, good: [CHE123456789, CHE123456789MWST], bad: [LIE123456789, CHE12345678]}
      - vars:
          country: LT
          good: [LT123456789, LT123456789012]
          bad: [LT12345678, LT1234567890, LT12345678901, LT1234567890123, LT12345678A]
      - vars: {country: LU, good: [LU12345678], bad: [LU1234567, LU123456789, LU1234567A]}
      - vars: {country: LV, good: [LV12345678901], bad: [LV1234567890, LV123456789012, LV1234567890A]}
      - vars: {country: MT, good: [MT12345678], bad: [MT1234567, MT123456789, MT1234567A]}
      - vars: {country: NL, good: [NL123456789B01], bad: [NL12345678B01, NL123456789A01, NL123456789B1, NL123456789B012]}
      - vars: {country: NO, good: [NO123456789MVA], bad: [NO123456789, NO12345678MVA, NO1234567890MVA]}
      - vars: {country: PL, good: [PL1234567890], bad: [PL123456789, PL12345678901, PL123456789A]}
      - vars: {country: PT, good: [PT123456789], bad: [PT12345678, PT1234567890, PT12345678A]}
      - vars: {country: RO, good: [RO12, RO1234567890], bad: [RO1, RO12345678901, RO12A]}
      - vars: {country: SE, good: [SE123456789012], bad: [SE12345678901, SE1234567890123, SE12345678901A]}
      - vars: {country: SI, good: [SI12345678], bad: [SI1234567, SI123456789, SI1234567A]}
      - vars: {country: SK, good: [SK1234567890], bad: [SK123456789, SK12345678901, SK123456789A]}
      - vars: {country: SM, good: [SM12345], bad: [SM1234, SM123456, SM1234A]}
      - vars: {country: VA, good: [VA1, VAABC123], bad: [VA12-34, SM12345]}
  - title: Appendix N does not say that the prefix is required, nor which country goes with Northern Ireland's
    contact.create:
      like: "{{ foreign_company }}"
      id: "{{ new_id() }}"
      postal_info: {cc: "{{ country }}"}
      registrant: {nationality: "{{ country }}", reg_code: "{{ code }}"}
    expect: {result: [1000, 2004/8027]}
    cases:
      - {vars: {country: DE, code: "123456789"}, should: {result: 2004/8027}}
      - {vars: {country: GB, code: XI123456789}, should: {result: 1000}}
