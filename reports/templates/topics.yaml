# The rule book's heading for a rule file, by the file's name. A file that is not listed is headed by its name.
added: {ja: 付着力の加算, en: Adhesion beside friction}
adhesion: {ja: 底面の付着力, en: Adhesion under the base}
arrows: {ja: 作用力の矢印, en: Arrows of loads}
away: {ja: 載らないことのある荷重, en: Loads that can be away}
back_analysis: {ja: 逆算法による強度, en: Strength by back analysis}
back_face: {ja: 壁背面に作用する土圧, en: Thrust on the back face}
backfill: {ja: 背面土, en: Backfill}
banks: {ja: 背後ののり面, en: Banks behind}
bars: {ja: 鉄筋, en: Bars}
base_forces: {ja: 底版の断面力, en: Forces in the base}
beam: {ja: 枠の梁, en: Beams of a frame}
bearing: {ja: 地盤の支持力, en: Bearing}
bearing_capacity: {ja: 極限支持力, en: Ultimate bearing capacity}
block_and_crib: {ja: ブロック積擁壁と井桁組擁壁, en: Block and crib walls}
blocks: {ja: ブロック積擁壁, en: Block walls}
both_faces: {ja: 複鉄筋と配力筋, en: Bars in both faces and distribution bars}
by_ground: {ja: 地盤種別による設計水平震度, en: Seismic coefficient by the ground}
cantilever: {ja: 片持梁式擁壁, en: Cantilever walls}
cases: {ja: 地震時の検討の対象, en: Walls checked for an earthquake}
cast: {ja: 現場打コンクリート枠工, en: Cast frames}
cast_frame: {ja: 現場打コンクリート枠工, en: Cast frames}
certified_precast: {ja: 大臣認定擁壁, en: Certified walls}
coefficient: {ja: 入力された土圧係数, en: A given coefficient}
cohesion: {ja: 背面土の粘着力, en: Cohesion of the backfill}
collision: {ja: 防護柵への衝突, en: Collision}
computed: {ja: 突起の照査, en: Checks of a key}
condition: {ja: 既存の擁壁の状況, en: Condition of an existing wall}
conditions: {ja: 設計条件, en: Design conditions}
conforming_wall: {ja: がけの擁壁の適合, en: The wall on the cliff}
construction: {ja: 材料・かぶり・排水, en: "Materials, cover and drainage"}
corners: {ja: ハンチと底版の傾斜部, en: Haunches and tapers}
counted: {ja: 風荷重時, en: The wind case}
counterfort: {ja: 控え壁式擁壁, en: Counterfort walls}
cover: {ja: かぶり厚さ, en: Cover}
crib: {ja: 井桁組擁壁, en: Crib walls}
cut_slope: {ja: 切土のり面, en: Cut slopes}
debris: {ja: 崩壊土砂, en: Debris}
debris_loads: {ja: 崩壊土砂による荷重, en: Loads from debris}
debris_survey: {ja: 調査による崩壊土砂の諸元, en: Debris figures from a survey}
deposit: {ja: 堆積土圧, en: Thrust of the deposit}
details: {ja: 形状と構造細目, en: Proportions and details}
diagram: {ja: 突起の荷重図, en: The load on a key}
distress: {ja: 変状, en: Signs of distress}
documents: {ja: 調査と提出図書, en: Surveys and documents}
drawing: {ja: 図, en: Drawing}
drainage: {ja: 排水, en: Drainage}
earth_pressure: {ja: 土圧, en: Earth pressure}
earthquake: {ja: 地震時の検討, en: Earthquakes}
eccentricity: {ja: 合力の作用位置, en: Eccentricity}
exceptions: {ja: 原則の例外, en: Exceptions to the laws}
face: {ja: のり面, en: The face}
face_friction: {ja: 壁面摩擦角, en: Wall friction}
faces: {ja: 自立しないのり面, en: Faces that cannot stand}
factor: {ja: すべりの安全率, en: Factor of safety on a slip}
fill: {ja: 盛土の高さ, en: Height of a fill}
fill_study: {ja: 安定の検討を要する盛土, en: Fills that need a study}
forces: {ja: 作用力, en: Forces}
foundation: {ja: 基礎地盤, en: Foundation}
frame: {ja: のり枠, en: The frame}
frame_foundation: {ja: のり枠工の基礎擁壁, en: Foundation of a frame}
friction: {ja: 底面の摩擦と付着力, en: Friction and adhesion under the base}
gaps: {ja: 鉄筋のあき, en: Gaps between bars}
geometry: {ja: 形状寸法, en: Geometry}
gravity: {ja: 重力式擁壁, en: Gravity walls}
ground_line: {ja: 断面の地表面との整合, en: Agreement with the ground line}
ground_pressure: {ja: 地盤反力, en: Ground pressure}
heel: {ja: かかと上の載荷重, en: Load on the heel}
heel_moment: {ja: かかと版の曲げモーメント, en: Moment in the heel}
heel_surcharge: {ja: かかと上の上載荷重, en: Surcharge over the heel}
heights: {ja: 壁高と地上高さ, en: Whole and visible height}
hollow_block: {ja: 空洞ブロック積み, en: Hollow blocks}
impossible: {ja: 成り立たない形状, en: Shapes that cannot be built}
improved_ground: {ja: 改良部の下の地盤, en: Below improved ground}
improvement: {ja: 置換え・地盤改良, en: Replaced or improved ground}
infill: {ja: 中詰工, en: Infill}
inputs: {ja: 入力, en: Inputs}
key: {ja: 突起, en: Shear key}
laden_slabs: {ja: 無筋の擁壁の底版の断面力, en: Forces in a plain footing}
landslide: {ja: すべりの抑止力, en: Restraint of a slide}
large_fills: {ja: 大規模な盛土, en: Large fills}
leaning: {ja: もたれ式擁壁, en: Leaning walls}
leaning_stability: {ja: もたれ式擁壁の安定, en: Stability of a leaning wall}
least_steel: {ja: 最小鉄筋量, en: Least steel}
least_surcharge: {ja: 上載荷重の下限, en: Least surcharge}
likely_slip: {ja: 土圧が最大となるすべり角の見当, en: The likely slip of the greatest thrust}
limits: {ja: 安定条件, en: Limits for stability}
list: {ja: 荷重の一覧, en: The list of loads}
load_case: {ja: 荷重ケース, en: A load case}
load_cases: {ja: 荷重の組合せ, en: Load cases}
loads: {ja: 荷重, en: Loads}
local_arm: {ja: 局所的な荷重の作用高さ, en: Height of a local load}
local_load: {ja: 部分載荷と上段擁壁による土圧, en: Thrust from a strip load or an upper wall}
masonry: {ja: 練積み擁壁, en: Masonry walls}
materials: {ja: 材料, en: Materials}
measured: {ja: 測定値による上限, en: Ceilings from measurements}
mechanics: {ja: 力学上の例外, en: Exceptions of mechanics}
members: {ja: 部材の設計, en: Members}
methods: {ja: 計算方法の選択, en: Choice of methods}
moving_force: {ja: 移動の力, en: Moving force}
need: {ja: 擁壁の要否, en: Whether a wall is needed}
on_clay: {ja: 粘性土の滑動抵抗, en: Sliding on clay}
one_level: {ja: 地震時の荷重ケース, en: The earthquake case}
other_wall: {ja: その他・形式不明の擁壁, en: Wall of another or unknown type}
other_walls: {ja: その他の擁壁, en: Other walls}
over_heel: {ja: 荷重ケースごとのかかと上の荷重, en: Loads over the heel in each case}
overall_stability: {ja: 全体の安定, en: Overall stability}
overburden: {ja: 地表の土と荷重, en: Soil and loads above the ground}
overturning: {ja: 転倒, en: Overturning}
own_weight: {ja: 枠と中詰材の自重, en: Weight of frame and infill}
panel: {ja: 三辺固定版, en: Slabs fixed on three sides}
panel_crest: {ja: 控え壁式の天端, en: Crest of a counterfort wall}
passing: {ja: 一時的な荷重, en: Passing loads}
passive: {ja: 前面の受働土圧, en: Passive resistance}
passive_wedge: {ja: 突起前面の受働くさび, en: Passive wedge before a key}
pieces: {ja: 自重の区分, en: Pieces of weight}
piles: {ja: 杭基礎, en: Piles}
plain_concrete: {ja: 無筋コンクリートの断面, en: Plain concrete sections}
plane: {ja: 土圧の作用面, en: Plane of the thrust}
pocket: {ja: 土砂捕捉容量, en: The pocket}
precast: {ja: プレキャスト枠工, en: Precast frames}
precast_frame: {ja: プレキャスト枠工, en: Precast frames}
priority: {ja: 点検順位, en: Rank of a visit}
proportions: {ja: 修正案の寸法と配筋の範囲, en: Proportions of a mended wall}
reinforced_section: {ja: 鉄筋コンクリートの断面, en: Reinforced sections}
requirements: {ja: 要件, en: Requirements}
roadside: {ja: 防護柵と遮音壁, en: Guard rails and noise barriers}
scope: {ja: 適用範囲, en: Scope}
search: {ja: すべり面の探索, en: Search for the slip}
section: {ja: 地盤の断面, en: The ground in section}
section_loads: {ja: 断面の水位・載荷重との整合, en: Agreement with the section's water and loads}
section_soil: {ja: 基礎の直下の地層, en: The layer under the base}
sections: {ja: 計算に反映されない断面の条件, en: What a section states beyond the calculation}
seismic: {ja: 地震の条件, en: Seismic conditions}
seismic_coefficient: {ja: 設計水平震度, en: Seismic coefficient}
seismic_surcharge: {ja: 地震時の上載荷重, en: Surcharge in an earthquake}
set_back_cut: {ja: かかとから離れた切土面, en: A cut that stands back}
shear_plane: {ja: 突起による土のせん断, en: Shear of the soil by a key}
shear_stress: {ja: せん断応力度, en: Shear stress}
shotcrete: {ja: 吹付工, en: Shotcrete}
shown: {ja: 別に検討済みの事項, en: What was shown elsewhere}
signs: {ja: 変状の点数, en: Points for distress}
site: {ja: 周辺の状況, en: The site}
siting: {ja: 根入れと設置位置, en: Embedment and siting}
slices: {ja: 分割法, en: Method of slices}
slide: {ja: 想定する崩壊, en: The slide}
sliding: {ja: 滑動, en: Sliding}
slope: {ja: 盛土・斜面, en: Fills and slopes}
slope_behind: {ja: 背面ののり面, en: The slope behind}
slope_coefficient: {ja: 斜面の設計水平震度, en: Seismic coefficient of a slope}
slopes: {ja: 斜面の安定, en: Slope stability}
soil_constants: {ja: 土質定数, en: Soil constants}
soils: {ja: 土質定数, en: Soil constants}
splices: {ja: 継手と定着, en: Laps and anchorage}
sprayed: {ja: 吹付枠工, en: Sprayed frames}
sprayed_frame: {ja: 吹付枠工, en: Sprayed frames}
spread: {ja: 衝突時, en: The collision case}
stability: {ja: 安定, en: Stability}
standard_sections: {ja: 標準の断面, en: Standard sections}
standing_water: {ja: 湛水, en: Standing water}
statements: {ja: 計算方法の説明, en: Statements of method}
steep_slope: {ja: 背後の急傾斜地, en: The steep slope behind}
stem_forces: {ja: 壁体の断面力, en: Forces in the stem}
stem_height: {ja: たて壁の天端と中間部, en: The crest of a stem and the levels below it}
stresses: {ja: 応力度, en: Stresses}
structure: {ja: 入力項目, en: Inputs}
subsoil: {ja: 基礎地盤の土質の整合, en: Agreement on the ground beneath}
surcharge_height: {ja: 載荷重による土圧の作用高さ, en: Height of a surcharge's thrust}
surface: {ja: 背面の地表面, en: The ground behind}
takeoff: {ja: 数量, en: Quantities}
tapers: {ja: ハンチと底版の端部, en: Haunches and the ends of the base}
thrust_line: {ja: 示力線, en: Line of thrust}
toe_soil: {ja: つま先上の土, en: Soil over the toe}
trial_wedge: {ja: 試行くさび法, en: Trial wedge}
two_levels: {ja: 中地震と大地震, en: Medium and large earthquakes}
two_tier: {ja: 二段擁壁, en: Walls in two tiers}
two_tier_masonry: {ja: 練積みの二段擁壁, en: Masonry in two tiers}
two_tier_precast: {ja: 下段が大臣認定擁壁の二段擁壁, en: Two tiers on a precast wall}
under_wall: {ja: 擁壁を含む全体の安定, en: Stability of the ground with its wall}
unread: {ja: 計算に反映されない条件, en: Hazards with no calculation}
vertical_thrust: {ja: 土圧の鉛直成分, en: Vertical part of the thrust}
virtual_back: {ja: 仮想背面に作用する土圧, en: Thrust on the virtual back}
virtual_back_friction: {ja: 仮想背面の壁面摩擦角, en: Friction on the virtual back}
wall: {ja: 擁壁の寸法, en: Dimensions of the wall}
wall_bars: {ja: 擁壁の配筋, en: Bars of the wall}
walls: {ja: 条例による擁壁の構造と位置, en: The ordinance's rules for walls}
water: {ja: 水圧と揚圧力, en: Water and uplift}
water_levels: {ja: 水位の変動, en: Changing water levels}
water_table: {ja: 地下水面による水位, en: Water levels from the water table}
wedge: {ja: 土くさび, en: A wedge of soil}
weights: {ja: 自重, en: Weights}
wind: {ja: 風荷重, en: Wind}
without_fence: {ja: フェンス荷重がない場合, en: Without the fence load}
