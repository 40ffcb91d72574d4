S骨組:
  like: 骨組
  title: 比較案(鉄骨柱)の骨組
  note: 柱だけを論文の元の設計例の H 形鋼に置き換えた。地震力、梁、ブレース、Ds は CES 案と同じとした。
  columns:
    - {member: SC1}
  detail: summary

SC1:
  method: steel-column
  title: 比較案の鉄骨柱
  steel: H-390x300x10x16
  grade: SN400
  L: =h
  l_kx: =1.3 * h            # 仮定。X方向は節点が水平移動する
  l_ky: =h
  forces_from: S骨組
  detail: summary

S限界X:
  like: 限界X
  title: 比較案(鉄骨柱)・X方向
  pushover: S骨組

S限界Y:
  like: 限界Y
  title: 比較案(鉄骨柱)・Y方向
  pushover: S骨組
  detail: summary
