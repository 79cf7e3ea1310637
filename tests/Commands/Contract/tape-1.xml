<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MarketMicro.Tape</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 trades</ToString>
    <Props>
      <S N="Source">tape-1.jsonl</S>
      <I32 N="Count">3</I32>
      <DT N="Start">2024-01-02T15:30:00.1234567Z</DT>
      <DT N="End">2024-01-02T15:30:02.5Z</DT>
      <Obj N="Symbols" RefId="1">
        <TN RefId="1">
          <T>System.String[]</T>
          <T>System.Array</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>ALFA</S>
          <S>ÉTA</S>
        </LST>
      </Obj>
      <Obj N="Columns" RefId="2">
        <TNRef RefId="1" />
        <LST>
          <S>Time</S>
          <S>Symbol</S>
          <S>Price</S>
          <S>qty</S>
          <S>Id</S>
          <S>Note</S>
          <S>Odd</S>
          <S>Size</S>
          <S>Sign</S>
          <S>BuyProbability</S>
          <S>EfficientPrice</S>
          <S>HalfSpread</S>
          <S>Any</S>
        </LST>
      </Obj>
    </Props>
    <MS>
      <BA N="Packed">TU1UQVBFAQDxfqUjC9EBAICqqqrqn83cfEnLSM9MgADIW4KCQVwSINPUPCESEiDB3NzNITIzHCDALTLdISEdEhISzMzVwtXTFk81dYg0z0teAhIyATLhntc85CnjnPc8XPKUeUmA9DgmJEBCQgIkgF8yzfc78Sfpqr5tTHl9u2DwMFgMHnZjOjw8LFawOidynAbKKqjXVwCcBVB58+r1r78/jr6d/1N+aDx/8b6pKGOgpgLQ3L1brvbp5cgFcNKcAkA5+nnn48XqVlf/+m7e1re6Xqqr+90ABIAxyI6+LulzR1X/l4e48s/g+F4qdRpQpKsBsKzr/mUS1G0o3q8CkGLBIj/OWfFPQlMUJUB81RG237r4qsP1kXZPlpvHdXnVrstnm8e3T5YyS263LhtvVdsLZjm5x0TOs7RttMyWaZktgzxN4jRvG1Mp5zcozcMpS/zcTHgosjyLpBlmCZ1nh0zkUxbH9KplbVNr23B0QmwvmJG7LOpP2oZlODohhNijAYGf1THlDItcssT0ghkL5YOHNh05OfQTsLtC+IX33ZZa3GHT0aAEV3tvWGxte44UC2bTnp97hNg7Tsu8ZtMdkN2mGZJt6gUzR1fJc2fF0NvRnUdVVVUdhl1DNQd2v7ZnAGgjnjAXcm1YJEEWJyBV9wUP2dtCVJ7I4gGgqv3JnWPXBplkl45BxZtMagC0IV+yusGTB2kDQLO3KPZFFvgBj7ksTsFob0YRDzlLZW06owPQd/04Gs4F8yenAVTctNgAUB6F1IFJ6XTkaVrTRamaDiB5gh/wdC7842HN74DRhvTn7ErLnOVZGiu1JBibi3UJWz+d+NvmxDk3YYKHPh2ww0fjTDwG1pcufCnLcmEYAQAAAACAAQ==</BA>
    </MS>
  </Obj>
</Objs>