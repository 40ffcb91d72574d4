from calcdoc.report.html import weasy


def test_elements_share_a_style_only_if_their_style_attributes_are_the_same():
    page = "".join(f'<p style="height:{height}px"></p>' for height in (10, 20, 10)) + '<p id="a" style="height:10px">'
    with weasy.shared_styles():
        (laid_out,) = weasy.load().HTML(string=page).render().pages
    boxes = [box for box in laid_out._page_box.descendants() if box.element_tag == "p"]
    assert [box.height for box in boxes] == [10, 20, 10, 10]
    assert boxes[0].style is boxes[2].style
    assert list(laid_out.anchors) == ["a"]
